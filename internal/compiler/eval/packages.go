package eval

import (
	"fmt"
	"go/constant"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// implicit is what the interpreter knows of the packages that need no import:
// the parts that compute values, and none that print, read or wait.
var implicit = Package{
	"fmt": Package{
		"Sprint": fmt.Sprint, "Sprintf": fmt.Sprintf, "Sprintln": fmt.Sprintln, "Errorf": fmt.Errorf,
		"Stringer": reflect.TypeFor[fmt.Stringer](),
	},
	"strconv": Package{
		"Itoa": strconv.Itoa, "Atoi": strconv.Atoi, "Quote": strconv.Quote, "QuoteRune": strconv.QuoteRune,
		"QuoteToASCII": strconv.QuoteToASCII, "Unquote": strconv.Unquote,
		"FormatBool": strconv.FormatBool, "FormatFloat": strconv.FormatFloat,
		"FormatInt": strconv.FormatInt, "FormatUint": strconv.FormatUint,
		"ParseBool": strconv.ParseBool, "ParseFloat": strconv.ParseFloat, "ParseInt": strconv.ParseInt, "ParseUint": strconv.ParseUint,
	},
	"strings": Package{
		"Compare": strings.Compare, "Contains": strings.Contains,
		"ContainsAny": strings.ContainsAny, "ContainsRune": strings.ContainsRune,
		"Count": strings.Count, "Cut": strings.Cut, "CutPrefix": strings.CutPrefix, "CutSuffix": strings.CutSuffix,
		"EqualFold": strings.EqualFold, "Fields": strings.Fields, "FieldsSeq": strings.FieldsSeq,
		"HasPrefix": strings.HasPrefix, "HasSuffix": strings.HasSuffix,
		"Index": strings.Index, "IndexAny": strings.IndexAny, "IndexByte": strings.IndexByte, "IndexRune": strings.IndexRune,
		"Join": strings.Join, "LastIndex": strings.LastIndex, "Lines": strings.Lines, "Map": strings.Map, "Repeat": repeat,
		"Replace": strings.Replace, "ReplaceAll": strings.ReplaceAll,
		"Split": strings.Split, "SplitAfter": strings.SplitAfter, "SplitN": strings.SplitN, "SplitSeq": strings.SplitSeq,
		"ToLower": strings.ToLower, "ToTitle": strings.ToTitle, "ToUpper": strings.ToUpper, "ToValidUTF8": strings.ToValidUTF8,
		"Trim": strings.Trim, "TrimLeft": strings.TrimLeft, "TrimPrefix": strings.TrimPrefix,
		"TrimRight": strings.TrimRight, "TrimSpace": strings.TrimSpace, "TrimSuffix": strings.TrimSuffix,
	},
	"time": timePackage(),
}

// Implicit returns what the interpreter knows of a package unaided, which may be nothing.
func Implicit(path string) Package {
	pkg, _ := implicit[path].(Package)
	return pkg
}

// maxRepeat turns a count that would exhaust memory, and so end the program with
// no position, into an error that has one.
const maxRepeat = 1 << 28

func repeat(text string, count int) string {
	if text != "" && count > maxRepeat/len(text) {
		panic("the result would be longer than 256 MiB")
	}
	return strings.Repeat(text, count)
}

func timePackage() Package {
	p := Package{
		"Time": reflect.TypeFor[time.Time](), "Duration": reflect.TypeFor[time.Duration](),
		"Month": reflect.TypeFor[time.Month](), "Weekday": reflect.TypeFor[time.Weekday](),
		"Now": time.Now, "Since": time.Since, "Until": time.Until, "Date": time.Date,
		"Parse": time.Parse, "ParseDuration": time.ParseDuration,
		"Unix": time.Unix, "UnixMilli": time.UnixMilli, "UnixMicro": time.UnixMicro, "UTC": time.UTC, "Local": time.Local,
		"Nanosecond": time.Nanosecond, "Microsecond": time.Microsecond, "Millisecond": time.Millisecond,
		"Second": time.Second, "Minute": time.Minute, "Hour": time.Hour,
	}
	for name, layout := range map[string]string{
		"ANSIC": time.ANSIC, "UnixDate": time.UnixDate, "RFC822": time.RFC822, "RFC1123": time.RFC1123,
		"RFC3339": time.RFC3339, "RFC3339Nano": time.RFC3339Nano, "Kitchen": time.Kitchen,
		"Stamp": time.Stamp, "StampMilli": time.StampMilli,
		"DateTime": time.DateTime, "DateOnly": time.DateOnly, "TimeOnly": time.TimeOnly,
	} {
		p[name] = constant.MakeString(layout)
	}
	for month := time.January; month <= time.December; month++ {
		p[month.String()] = month
	}
	for day := time.Sunday; day <= time.Saturday; day++ {
		p[day.String()] = day
	}
	return p
}
