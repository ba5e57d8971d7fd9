// Package everywidget tests what all widgets must have in common. One table lists
// them, and each runs on our own screen with an emulator reading it.
package everywidget
