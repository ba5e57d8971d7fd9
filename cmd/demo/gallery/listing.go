package gallery

// Listing shows highlighted code.
type Listing struct{}

const listing = `// Counter is a component.
type Counter struct {
	Count tui.Ref[int]
}

func main() {
	err := tui.Run(&Counter{})
	if err != nil {
		log.Fatal("demo: ", err)
	}
}`
