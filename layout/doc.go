// Package layout does CSS flexbox and grid on a grid of cells, and redoes only what a change can affect.
package layout
