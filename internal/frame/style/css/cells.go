package css

// Cells reads a length: a number without a unit, or in ch.
func (t Token) Cells() (float64, *Error) {
	value, unit, ok := t.Number()
	switch {
	case !ok:
		return 0, t.Errorf("expected a number of cells, not %s", t.Quote())
	case unit != "" && unit != "ch" && value != 0:
		return 0, t.Errorf("%s is not a length in cells", t.Quote()).Hint("a number without a unit is cells")
	}
	return value, nil
}
