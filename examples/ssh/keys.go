package main

import (
	"crypto/ed25519"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/crypto/ssh"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// readAuthorizedKeys returns the keys that may connect, by their wire format. A key
// with options, such as from= or command=, is left out: this server would not keep to them.
func readAuthorizedKeys(file string) (keys map[string]bool, problems []error) {
	data, err := os.ReadFile(file)
	if err == nil {
		data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data) // as PowerShell saves it
	}
	if err != nil {
		return nil, []error{err}
	}
	keys = map[string]bool{}
	for i, line := range strings.Split(string(data), "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		switch key, _, options, _, err := ssh.ParseAuthorizedKey([]byte(line)); {
		case err != nil:
			problems = append(problems, fmt.Errorf("%s:%d: skipped: %w", file, i+1, err))
		case len(options) > 0:
			problems = append(problems, fmt.Errorf("%s:%d: skipped: options are not supported", file, i+1))
		default:
			keys[string(key.Marshal())] = true
		}
	}
	return keys, problems
}

// loadHostKey keeps the key in a file, so that clients know the server again.
func loadHostKey(file string) (ssh.Signer, error) {
	data, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		data, err = makeHostKey(file)
	}
	if err != nil {
		return nil, fmt.Errorf("the host key (see -hostkey): %w", err)
	}
	key, err := ssh.ParsePrivateKey(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	return key, nil
}

func makeHostKey(file string) ([]byte, error) {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return nil, err
	}
	block, err := ssh.MarshalPrivateKey(key, "")
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
		return nil, err
	}
	data := pem.EncodeToMemory(block)
	return data, os.WriteFile(file, data, 0o600)
}
