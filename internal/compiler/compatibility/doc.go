// Package compatibility shows that what users have committed in format 1 goes on compiling
// and running. Its fixture is in testdata, where the generator leaves it alone.
package compatibility
