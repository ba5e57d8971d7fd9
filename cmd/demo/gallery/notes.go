package gallery

// Notes shows text on tabs, and text that folds away.
type Notes struct{}

const draft = "A text area wraps its lines, selects with Shift or the mouse, and undoes with Ctrl+Z."
