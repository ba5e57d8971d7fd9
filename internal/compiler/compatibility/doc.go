// Package compatibility shows that what users have committed in format 1 goes on compiling
// and running. Its fixtures are in testdata, where the generator leaves them alone.
package compatibility
