package tui

// Data sets the prop data-name, which stylesheets can select as [data-name="value"] and show with attr().
func (t *Tag) Data(name, value string) *Tag { return t.prop("data-"+name, value) }
