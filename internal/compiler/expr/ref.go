package expr

import "strings"

// Module is the import path of blocktui.
const Module = "github.com/blocktui/blocktui"

// IsRef reports whether the named type is one that unwraps itself in a template.
func IsRef(pkgPath, name string) bool {
	name, _, _ = strings.Cut(name, "[")
	return (name == "Ref" || name == "Computed") && pkgPath == Module+"/tui"
}
