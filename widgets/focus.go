package widgets

// A ref holds either a widget or its element. So a widget that code holds for its methods can be focused that way too.

// Focus gives the widget the focus.
func (in *Input) Focus() { in.control.Element.Focus() }

// Focus gives the widget the focus.
func (t *TextArea) Focus() { t.control.Element.Focus() }

// Focus gives the widget the focus.
func (l *List[T]) Focus() { l.rows.cursor.window.Element.Focus() }

// Focus gives the widget the focus.
func (t *Table[T]) Focus() { t.element.Focus() }

// Focus gives the widget the focus.
func (t *Tree[T]) Focus() { t.cursor.window.Element.Focus() }

// Focus gives the widget the focus.
func (f *Feed[T]) Focus() { f.column.Element.Focus() }

// Focus gives the widget the focus.
func (l *Log) Focus() { l.rows.window.Element.Focus() }
