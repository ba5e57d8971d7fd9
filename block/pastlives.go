package block

import (
	"maps"
	"reflect"
	"weak"
)

// pastLives remembers which fields of an unmounted component held its state. A
// slot or a cache may mount the same struct again, and those must then not be
// taken for props. It keeps no component alive.
type pastLives struct {
	byAddress map[uintptr]pastLife
	sweepAt   int
}

type pastLife struct {
	component weak.Pointer[byte]
	of        reflect.Type // a struct and its first field share an address
	state     []propField
}

func (p *pastLives) put(component reflect.Value, state []propField) {
	if len(state) == 0 {
		return
	}
	if p.byAddress == nil {
		p.byAddress = map[uintptr]pastLife{}
	}
	if len(p.byAddress) >= p.sweepAt {
		maps.DeleteFunc(p.byAddress, func(_ uintptr, life pastLife) bool { return life.component.Value() == nil })
		p.sweepAt = 2*len(p.byAddress) + 64
	}
	first := (*byte)(component.Addr().UnsafePointer())
	p.byAddress[component.UnsafeAddr()] = pastLife{weak.Make(first), component.Type(), state}
}

func (p *pastLives) take(component reflect.Value) []propField {
	life, ok := p.byAddress[component.UnsafeAddr()]
	if !ok {
		return nil
	}
	delete(p.byAddress, component.UnsafeAddr())
	if life.component.Value() == nil || life.of != component.Type() {
		return nil // the address has gone to another value
	}
	return life.state
}
