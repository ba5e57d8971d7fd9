package ui

import "fmt"

// MadeUp returns a conversation of so many messages.
func MadeUp(count int) []Message {
	messages := make([]Message, count)
	for i := range messages {
		messages[i] = madeUpMessage(i + 1)
	}
	return messages
}

func madeUpMessage(number int) Message {
	start := fmt.Sprintf("Made-up message %d: ", number)
	if number%2 == 1 {
		return Message{Kind: Prompt, Title: "you", Text: start + "what does a frame cost?"}
	}
	text := start + "only what **changed**."
	if number%6 == 0 {
		text += "\n\n- a `Ref` wakes its readers\n- a block patches its dynamic nodes"
	}
	return Message{Kind: Answer, Title: "sample", Text: text}
}
