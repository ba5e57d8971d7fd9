package gogen

import (
	"go/types"
	"iter"
	"strings"
)

// canName reports whether the generated file can write t, and declare a field of it.
func (g *generator) canName(t types.Type) bool {
	switch t := t.(type) {
	case *types.Basic:
		return t.Info()&types.IsUntyped == 0 && t.Kind() != types.UnsafePointer
	case *types.TypeParam:
		return true
	case *types.Named:
		return g.canReach(t.Obj()) && g.canNameAll(t.TypeArgs().Types())
	case *types.Alias:
		return g.canReach(t.Obj()) && g.canNameAll(t.TypeArgs().Types())
	case *types.Map:
		return g.canName(t.Key()) && g.canName(t.Elem())
	case interface{ Elem() types.Type }:
		return g.canName(t.Elem())
	case *types.Signature:
		return g.canNameVars(t.Params().Variables()) && g.canNameVars(t.Results().Variables())
	case *types.Interface:
		return t.Empty()
	}
	return false // a struct without a name is not worth spelling out
}

func (g *generator) canNameAll(all iter.Seq[types.Type]) bool {
	for t := range all {
		if !g.canName(t) {
			return false
		}
	}
	return true
}

func (g *generator) canNameVars(all iter.Seq[*types.Var]) bool {
	for v := range all {
		if !g.canName(v.Type()) {
			return false
		}
	}
	return true
}

// canReach applies Go's rules on unexported names and internal packages.
func (g *generator) canReach(name *types.TypeName) bool {
	if name.Pkg() == nil || name.Pkg().Path() == g.Types.Path() {
		return true
	}
	path := name.Pkg().Path() + "/"
	if end := strings.LastIndex(path, "/internal/"); end >= 0 {
		return name.Exported() && strings.HasPrefix(g.Types.Path()+"/", path[:end+1])
	}
	return name.Exported() && !strings.HasPrefix(path, "internal/")
}
