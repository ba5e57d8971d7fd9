package style

// ObjectFit is how a picture is sized in its content box.
type ObjectFit uint8

// The values of object-fit.
const (
	FitFill ObjectFit = iota
	FitContain
	FitCover
	FitNone
	FitScaleDown
)

var objectFit = words[ObjectFit]{
	{"fill", FitFill}, {"contain", FitContain}, {"cover", FitCover}, {"none", FitNone}, {"scale-down", FitScaleDown},
}
