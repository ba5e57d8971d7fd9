package style

import (
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/layout"
)

var (
	template   = syntax[[]layout.Repeat]{parse: parseTemplate, format: formatTemplate}
	autoTracks = syntax[[]layout.Track]{parse: parseAutoTracks, format: func(tracks []layout.Track) string {
		if len(tracks) == 0 {
			return "auto"
		}
		return formatRun(layout.Repeat{Tracks: tracks})
	}}

	breadths = lengths{keywords: slices.Concat(auto, contentSize[:2])}
	autoRuns = words[int]{{"auto-fill", layout.AutoFill}, {"auto-fit", layout.AutoFit}}
)

func tooManyTracks(t css.Token) *Error {
	return t.Errorf("the grid is larger than the limit of 10,000 tracks")
}

func isRepeat(t css.Token) bool { return t.Name(css.Function) == "repeat" }

func parseTemplate(tokens []css.Token) ([]layout.Repeat, *Error) {
	if len(tokens) == 1 && tokens[0].Is("none") {
		return nil, nil
	}
	var runs []layout.Repeat
	whole, tracks, fills := spanOf(tokens), 0, false
	for len(tokens) > 0 {
		var run layout.Repeat
		var err *Error
		first, end := tokens[0], slices.IndexFunc(tokens, isRepeat)
		switch {
		case end == 0:
			run, err = parseRepeat(first)
			tokens = tokens[1:]
		case end < 0:
			end = len(tokens)
			fallthrough
		default:
			run, err = parseRun(tokens[:end])
			tokens = tokens[end:]
		}
		tracks += max(run.Count, 1) * len(run.Tracks)
		switch {
		case err != nil:
			return nil, err
		case tracks > layout.MaxTracks:
			return nil, tooManyTracks(first)
		case fills && run.Count < 0:
			return nil, first.Errorf("only one repeat() may use auto-fill or auto-fit")
		}
		runs, fills = append(runs, run), fills || run.Count < 0
	}
	if tracks == 0 {
		return nil, whole.Errorf("line names need a track between them")
	}
	return runs, nil
}

func parseRepeat(t css.Token) (layout.Repeat, *Error) {
	if len(t.Args) < 3 || !t.Args[1].Is(",") {
		return layout.Repeat{}, t.Errorf("repeat() takes a count and tracks").Hint("write repeat(3, 1fr)")
	}
	count, automatic := autoRuns.find(t.Args[0])
	if !automatic {
		var err *Error
		count, err = parseInteger(t.Args[0])
		if err != nil || count < 1 {
			return layout.Repeat{}, autoRuns.unknown(t.Args[0], "a whole number from 1")
		}
	}
	run, err := parseRun(t.Args[2:])
	switch {
	case err != nil:
	case count > layout.MaxTracks:
		err = tooManyTracks(t)
	case len(run.Tracks) == 0:
		err = t.Errorf("repeat() has no tracks")
	case automatic && !all(run.Tracks, hasFixedSide):
		err = t.Errorf("a track that is repeated to fit needs a size in cells or %%").Hint("write minmax(10, 1fr)")
	}
	run.Count = count
	return run, err
}

func all[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

func hasFixedSide(track layout.Track) bool {
	return isFixed(track.Min) || isFixed(track.Max) && !track.Fit
}

func isFixed(length layout.Length) bool {
	_, _, isSum := length.Parts()
	_, _, _, isClamp := length.Clamped()
	return isSum || isClamp
}

// parseRun reads tracks and the names of the lines between them.
func parseRun(tokens []css.Token) (run layout.Repeat, err *Error) {
	for _, t := range tokens {
		if t.Kind != css.Brackets {
			track, err := parseTrack(t)
			if err != nil {
				return run, err
			}
			run.Tracks = append(run.Tracks, track)
			continue
		}
		line := len(run.Tracks)
		run.Names = append(run.Names, make([][]string, line+1-len(run.Names))...)
		for _, name := range t.Args {
			if !isLineName(name) {
				return run, name.Errorf("%s cannot name a line", name.Quote())
			}
			run.Names[line] = append(run.Names[line], name.Text)
		}
	}
	return run, nil
}

func parseAutoTracks(tokens []css.Token) ([]layout.Track, *Error) {
	run, err := parseRun(tokens)
	switch {
	case err != nil:
	case run.Names != nil:
		err = spanOf(tokens).Errorf("only a template can name lines")
	case len(run.Tracks) > layout.MaxTracks:
		err = tooManyTracks(tokens[0])
	}
	return run.Tracks, err
}

func parseTrack(t css.Token) (track layout.Track, err *Error) {
	switch t.Name(css.Function) {
	case "minmax":
		if len(t.Args) != 3 || !t.Args[1].Is(",") {
			return track, t.Errorf("minmax() takes two sizes").Hint("write minmax(10, 1fr)")
		}
		if _, unit, _ := t.Args[0].Number(); unit == "fr" {
			return track, t.Args[0].Errorf("a minimum cannot be in fr")
		}
		track.Min, err = parseBreadth(t.Args[0])
		if err == nil {
			track.Max, err = parseBreadth(t.Args[2])
		}
	case "fit-content":
		if len(t.Args) != 1 {
			return track, t.Errorf("fit-content() takes one size")
		}
		track.Fit = true
		track.Max, err = lengths{}.parse(t.Args[0])
	default:
		track.Max, err = parseBreadth(t)
		track.Min = track.Max
	}
	return track, err
}

func parseBreadth(t css.Token) (layout.Length, *Error) {
	share, unit, _ := t.Number()
	switch {
	case unit != "fr":
		return breadths.parse(t)
	case share < 0:
		return layout.Length{}, t.Errorf("%s is negative", t.Quote())
	}
	return layout.Fr(share), nil
}

func formatTemplate(runs []layout.Repeat) string {
	if len(runs) == 0 {
		return "none"
	}
	texts := make([]string, len(runs))
	for i, run := range runs {
		texts[i] = formatRun(run)
		switch {
		case run.Count < 0:
			texts[i] = "repeat(" + autoRuns.nameOf(run.Count) + ", " + texts[i] + ")"
		case run.Count > 0:
			texts[i] = "repeat(" + strconv.Itoa(run.Count) + ", " + texts[i] + ")"
		}
	}
	return strings.Join(texts, " ")
}

func formatRun(run layout.Repeat) string {
	var texts []string
	for line := range len(run.Tracks) + 1 {
		if line < len(run.Names) && len(run.Names[line]) > 0 {
			texts = append(texts, "["+strings.Join(escapeAll(run.Names[line]), " ")+"]")
		}
		if line < len(run.Tracks) {
			texts = append(texts, formatTrack(run.Tracks[line]))
		}
	}
	return strings.Join(texts, " ")
}

func formatTrack(track layout.Track) string {
	switch {
	case track.Fit:
		return "fit-content(" + formatBreadth(track.Max) + ")"
	case track.Min != track.Max:
		return "minmax(" + formatBreadth(track.Min) + ", " + formatBreadth(track.Max) + ")"
	}
	return formatBreadth(track.Max)
}

func formatBreadth(length layout.Length) string {
	if share, ok := length.Share(); ok {
		return formatNumber(share) + "fr"
	}
	return breadths.format(length)
}
