// Package endtoend tests tui.Run as users meet it: in a process of its own, on a
// real pseudo-terminal that an emulator reads. The test binary is the program.
package endtoend
