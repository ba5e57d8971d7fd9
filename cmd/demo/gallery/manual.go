package gallery

import _ "embed" // for the document

// Manual shows Markdown.
type Manual struct{ Log *journal }

//go:embed manual.txt
var manual string
