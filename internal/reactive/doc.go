// Package reactive tracks which computations read which values, and runs them
// again when those values change.
//
// A signal stands for a value, and an observer for a computation: an effect or a
// computed value. A link joins an observer to a signal that its last run read.
//
// A read is credited to the observer that its own goroutine is running. A worker
// is a goroutine that the package knows, such as one that runs a handler or a task.
// Any other goroutine may be the helper of a render, so its reads are overheard:
// they are credited to every observer that is running. An overheard link can cause
// a spare run, but at most one a frame, so it is never taken for a loop.
package reactive
