// Package compatibility shows that the generated code that users have committed goes on compiling and running.
// Its fixtures are in testdata, where the generator leaves them alone. Both are in format 1: library has
// one function for each template, and journal a method for each element and a struct for each loop's rows.
package compatibility
