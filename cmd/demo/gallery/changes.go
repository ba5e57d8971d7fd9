package gallery

import "strings"

// Changes shows a diff of the listing.
type Changes struct{}

var revised = strings.NewReplacer("Ref[int]", "Ref[int64]", `"demo: "`, `"counter: "`).Replace(listing)
