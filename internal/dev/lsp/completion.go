package lsp

import (
	"fmt"
	"strconv"

	"go.lsp.dev/protocol"

	"github.com/blocktui/blocktui/internal/dev/assist"
)

var itemKinds = map[assist.Kind]protocol.CompletionItemKind{
	assist.Keyword:  protocol.CompletionItemKindKeyword,
	assist.Package:  protocol.CompletionItemKindModule,
	assist.Type:     protocol.CompletionItemKindStruct,
	assist.Tag:      protocol.CompletionItemKindKeyword,
	assist.Class:    protocol.CompletionItemKindClass,
	assist.Variable: protocol.CompletionItemKindVariable,
	assist.Constant: protocol.CompletionItemKindConstant,
	assist.Field:    protocol.CompletionItemKindField,
	assist.Property: protocol.CompletionItemKindProperty,
	assist.Event:    protocol.CompletionItemKindEvent,
	assist.Function: protocol.CompletionItemKindFunction,
	assist.Method:   protocol.CompletionItemKindMethod,
	assist.Value:    protocol.CompletionItemKindValue,
}

// complete returns every name that fits. The editor filters them by what is typed.
func (s *server) complete(params *protocol.CompletionParams) *protocol.CompletionList {
	list := &protocol.CompletionList{Items: []protocol.CompletionItem{}}
	d := s.readable(params.TextDocument)
	if d == nil {
		return list
	}
	var typed assist.Span
	typed, s.offered = d.Complete(d.offset(params.Position))
	replaced := d.placer().span(typed)
	for i, offer := range s.offered {
		item := protocol.CompletionItem{
			Label:    offer.Label,
			Kind:     itemKinds[offer.Kind],
			SortText: protocol.NewOptional(fmt.Sprintf("%05d", i)),
			TextEdit: &protocol.TextEdit{Range: replaced, NewText: offer.Label},
		}
		if offer.Detail != "" {
			item.Detail.Set(offer.Detail)
		}
		list.Items = append(list.Items, item)
	}
	return list
}

// resolve adds the doc comment to an item of the last list, which its sort text numbers.
func (s *server) resolve(item *protocol.CompletionItem) *protocol.CompletionItem {
	number, _ := item.SortText.Get()
	i, err := strconv.Atoi(number)
	if err != nil || i < 0 || i >= len(s.offered) || s.offered[i].Label != item.Label || s.offered[i].Doc == nil {
		return item
	}
	if doc := s.offered[i].Doc(); doc != "" {
		item.Documentation = protocol.String(doc)
	}
	return item
}
