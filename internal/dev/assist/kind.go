package assist

import "go/types"

// Kind says what a name or a token is.
type Kind uint8

// The kinds.
const (
	Keyword Kind = iota
	Package
	Type
	Tag
	Class
	Variable
	Constant
	Field
	Property
	Event
	Function
	Method
	Value
	Comment
	String
	Number
	Operator
)

func kindOf(object types.Object) Kind {
	switch object := object.(type) {
	case *types.PkgName:
		return Package
	case *types.TypeName:
		return Type
	case *types.Const, *types.Nil:
		return Constant
	case *types.Var:
		if object.IsField() {
			return Field
		}
		return Variable
	case *types.Func:
		if object.Signature().Recv() != nil {
			return Method
		}
	}
	return Function
}
