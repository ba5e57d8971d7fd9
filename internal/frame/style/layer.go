package style

import "cmp"

// layerRank is a cascade layer's place. The one with no outer layer stands for unlayered rules.
type layerRank struct {
	outer        *layerRank
	depth, order int
}

type layerName struct {
	outer *layerRank
	name  string
}

// layerOrder ranks layers by their first mention in the app-wide sheets.
// Components come and go, so a layer that only a scoped sheet names ranks after
// those, by its place in that sheet alone.
type layerOrder struct {
	unlayered *layerRank
	named     map[layerName]*layerRank
	count     int
}

func newLayerOrder() layerOrder {
	return layerOrder{unlayered: new(layerRank), named: map[layerName]*layerRank{}}
}

// rank returns the rank of each of the sheet's layers, by its number.
func (o *layerOrder) rank(sheet *Sheet, scoped bool) []*layerRank {
	ranks := []*layerRank{o.unlayered}
	for i, l := range sheet.layers {
		key := layerName{ranks[l.outer], l.name}
		rank := o.named[key]
		if rank == nil {
			rank = &layerRank{key.outer, key.outer.depth + 1, o.count + i}
			if !scoped && l.name != "" {
				o.named[key] = rank
			}
		}
		ranks = append(ranks, rank)
	}
	if !scoped {
		o.count += len(sheet.layers)
	}
	return ranks
}

// compareLayers puts the weaker layer first. A layer's own rules beat those of the layers inside it.
func compareLayers(a, b *layerRank) int {
	result := cmp.Compare(b.depth, a.depth)
	for a.depth > b.depth {
		a = a.outer
	}
	for b.depth > a.depth {
		b = b.outer
	}
	for ; a != b; a, b = a.outer, b.outer {
		result = cmp.Or(cmp.Compare(a.order, b.order), result)
	}
	return result
}
