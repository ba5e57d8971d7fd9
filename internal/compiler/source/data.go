package source

import (
	"encoding/json"
	"errors"
	"strings"
)

// MaxDataSize is the most bytes that a file of JSON data may have.
const MaxDataSize = 256 << 20

// ReadData loads a JSON object.
func ReadData(path string) (map[string]any, error) {
	data, err := ReadAtMost(path, MaxDataSize)
	if err != nil {
		return nil, err
	}
	return DecodeData(path, data)
}

// DecodeData parses a JSON object, in any encoding that a template may have.
func DecodeData(name string, data []byte) (map[string]any, error) {
	if len(data) > MaxDataSize {
		return nil, &Error{File: name, Line: 1, Column: 1, Cause: "the file is larger than the limit of 256 MiB"}
	}
	f, err := decode(name, data)
	if err != nil {
		return nil, err
	}
	start := len(f.Text) - len(strings.TrimLeft(f.Text, " \t\n"))
	if rest := f.Text[start:]; strings.HasPrefix(rest, "/") || strings.HasPrefix(rest, "#") {
		return nil, f.Errorf(start, "JSON has no comments").WithCure("remove this one")
	}
	if !strings.HasPrefix(f.Text[start:], "{") {
		return nil, f.Errorf(start, "the data must be a JSON object").WithCure(`such as {"title": "Hello"}`)
	}
	if at := tooDeep(f.Text); at >= 0 {
		return nil, f.Errorf(at, "the data nests deeper than the limit of 1,000 levels")
	}
	var object map[string]any
	err = json.Unmarshal([]byte(f.Text), &object)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, jsonFault(f, syntax)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		number := strings.TrimPrefix(mismatch.Value, "number ")
		at := strings.LastIndex(f.Text[:min(int(mismatch.Offset), len(f.Text))], number)
		return nil, f.Errorf(at, "%s does not fit a float64", number)
	}
	if err == nil && mayHoldLongIntegers(f.Text) {
		return withLongIntegers(f.Text)
	}
	return object, err
}

func jsonFault(f *File, syntax *json.SyntaxError) *Error {
	if strings.HasPrefix(syntax.Error(), "unexpected end") {
		return f.Errorf(len(strings.TrimRight(f.Text, " \t\n")), "the JSON ends too soon").WithCure("close every bracket and quote")
	}
	at := int(syntax.Offset) - 1
	err := f.Errorf(at, "bad JSON: %s", syntax)
	switch rest := f.Text[at:]; {
	case strings.HasSuffix(strings.TrimRight(f.Text[:at], " \t\n"), ",") && (rest[0] == '}' || rest[0] == ']'):
		err.Cure = "remove the comma before it"
	case rest[0] == '\'' || strings.HasPrefix(rest, "“"):
		err.Cure = `JSON strings take straight double quotes`
	case rest[0] == '/' || rest[0] == '#':
		err.Cure = "JSON has no comments; remove this one"
	}
	return err
}

// tooDeep returns the offset of the first bracket past MaxDepth, or -1.
func tooDeep(text string) int {
	depth, quoted := 0, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			i++
		case quoted:
		case c == '{' || c == '[':
			depth++
			if depth > MaxDepth {
				return i
			}
		case c == '}' || c == ']':
			depth--
		}
	}
	return -1
}
