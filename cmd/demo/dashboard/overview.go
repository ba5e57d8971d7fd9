package dashboard

// Overview is the page of the machine's figures.
type Overview struct {
	Feeds *feeds
	View  *processView
}
