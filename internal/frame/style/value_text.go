package style

import (
	"math"
	"strconv"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/text"
)

var textTransform = words[text.Transform]{
	{"none", text.AsWritten}, {"uppercase", text.Upper}, {"lowercase", text.Lower}, {"capitalize", text.Capitalize},
}

var lineClamp = syntax[int32]{parse: one(parseLineClamp), format: formatLineClamp}

func parseLineClamp(t css.Token) (int32, *Error) {
	if t.Is("none") {
		return 0, nil
	}
	lines, err := parseInteger(t)
	if err != nil || lines < 1 {
		return 0, t.Errorf("expected none or a number of lines, not %s", t.Quote())
	}
	return int32(min(lines, math.MaxInt32)), nil
}

func formatLineClamp(lines int32) string {
	if lines == 0 {
		return "none"
	}
	return strconv.Itoa(int(lines))
}

// inFlow marks a property outside layout.Style that can still change the size of a text.
func inFlow(p *property) *property {
	p.inFlow = true
	return p
}
