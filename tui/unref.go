package tui

// Unref returns the value of a *[Ref] or a *[Computed], as its Get does, and anything else as it is.
// It is for a widget that finds refs by reflection, as a table does in its items' fields.
func Unref(value any) any {
	if ref, ok := value.(interface{ getAny() any }); ok {
		return ref.getAny()
	}
	return value
}

func (r *Ref[T]) getAny() any      { return r.Get() }
func (c *Computed[T]) getAny() any { return c.Get() }
