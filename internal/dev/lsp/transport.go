package lsp

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"

	"go.lsp.dev/jsonrpc2"
)

// largestMessage has room for a template of the largest size with every other byte escaped.
const largestMessage = 64 << 20

// incoming is a message, or why one could not be read.
type incoming struct {
	message jsonrpc2.Message
	err     error
}

// readMessages sends all that comes until the input ends or stop is closed, and then closes the channel.
// jsonrpc2's own stream is not used, since after one wrong length it never finds another message.
func readMessages(in io.Reader, messages chan<- incoming, stop <-chan struct{}) {
	defer close(messages)
	r := bufio.NewReader(in)
	for {
		length, err := readHeader(r)
		if err != nil {
			return
		}
		var body bytes.Buffer
		var into io.Writer = &body
		if length > largestMessage {
			into = io.Discard
		}
		if _, err := io.CopyN(into, r, length); err != nil {
			return
		}
		next := incoming{err: errors.New("the message is larger than the limit of 64 MiB")}
		if length <= largestMessage {
			next.message, next.err = jsonrpc2.DecodeMessage(body.Bytes())
		}
		select {
		case messages <- next:
		case <-stop:
			return
		}
	}
}

// readHeader returns the length of the next message. It passes over whatever comes before a Content-Length.
func readHeader(r *bufio.Reader) (length int64, err error) {
	const field = "content-length:"
	length = -1
	for {
		line, err := r.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return 0, err
		}
		line = bytes.ToLower(bytes.TrimSpace(line))
		if len(line) == 0 && length >= 0 {
			return length, nil
		}
		if at := bytes.LastIndex(line, []byte(field)); at >= 0 {
			length, err = strconv.ParseInt(string(bytes.TrimSpace(line[at+len(field):])), 10, 64)
			if err != nil {
				length = -1
			}
		}
	}
}

func writeMessage(out io.Writer, message jsonrpc2.Message) error {
	body, err := jsonrpc2.EncodeMessage(message)
	if err == nil {
		_, err = fmt.Fprintf(out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	return err
}
