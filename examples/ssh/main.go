// Ssh serves an app to each SSH connection. All of them share one counter.
//
//	go run ./examples/ssh
//	ssh -p 2222 127.0.0.1
package main

import (
	"context"
	"flag"
	"log"
	"net"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
)

func main() {
	home, _ := os.UserHomeDir() // without these, the files are in the current folder
	cache, _ := os.UserCacheDir()
	address := flag.String("addr", "127.0.0.1:2222", "the `address` to listen on")
	keys := flag.String("keys", filepath.Join(home, ".ssh", "authorized_keys"), "the `file` of public keys that may connect")
	usualHostKey := filepath.Join(cache, "blocktui-ssh", "host_key")
	hostKey := flag.String("hostkey", usualHostKey, "the `file` of the server's key, made if it is missing")
	flag.Parse()
	log.SetFlags(0)
	if err := run(*address, *keys, *hostKey); err != nil {
		log.Fatal(err)
	}
}

func run(address, keysFile, hostKeyFile string) error {
	hostKey, err := loadHostKey(hostKeyFile)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return err
	}
	host, port, _ := net.SplitHostPort(listener.Addr().String())
	log.Printf("Listening. Connect with: ssh -p %s %s", port, host)
	explainKeys(keysFile)

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	return newServer(hostKey, keysFile).serve(ctx, listener)
}

func explainKeys(file string) {
	keys, problems := readAuthorizedKeys(file)
	for _, problem := range problems {
		log.Print(problem)
	}
	if len(keys) > 0 {
		log.Printf("Keys admitted by %s: %d", file, len(keys))
		return
	}
	log.Printf("Nobody can connect yet. Add a public key to %s, which is read at each login,\n"+
		"or name another file: -keys ~/.ssh/id_ed25519.pub (ssh-keygen makes one).", file)
}
