package main

import (
	"context"
	"errors"
	"log"
	"net"
	"sync"
	"time"

	"golang.org/x/crypto/ssh"

	"github.com/blocktui/blocktui/tui"
)

const (
	loginTime = 30 * time.Second
	// goodbyeTime is how long a client has to take its last output and hang up.
	goodbyeTime = 5 * time.Second
)

type server struct {
	config ssh.ServerConfig
	count  tui.Ref[int] // every connection's app shows and changes it
}

func newServer(hostKey ssh.Signer, keysFile string) *server {
	s := &server{}
	s.config.AddHostKey(hostKey)
	s.config.PublicKeyCallback = func(_ ssh.ConnMetadata, key ssh.PublicKey) (*ssh.Permissions, error) {
		if keys, _ := readAuthorizedKeys(keysFile); !keys[string(key.Marshal())] {
			return nil, errors.New("the key is not in " + keysFile)
		}
		return &ssh.Permissions{}, nil
	}
	return s
}

// serve returns once ctx has ended and every client has its terminal back.
func (s *server) serve(ctx context.Context, listener net.Listener) error {
	defer context.AfterFunc(ctx, func() { _ = listener.Close() })()
	var connections sync.WaitGroup
	defer connections.Wait()
	for {
		conn, err := listener.Accept()
		switch {
		case err == nil:
			connections.Go(func() { s.serveConnection(ctx, conn) })
		case ctx.Err() != nil:
			return nil
		case errors.Is(err, net.ErrClosed):
			return err
		default: // such as too many open files, which passes
			log.Print(err)
			time.Sleep(time.Second)
		}
	}
}

// serveConnection runs one app, on the first session channel.
func (s *server) serveConnection(ctx context.Context, conn net.Conn) {
	defer func() { _ = conn.Close() }()
	hangUpSoon := func() { _ = conn.SetDeadline(time.Now().Add(goodbyeTime)) }
	_ = conn.SetDeadline(time.Now().Add(loginTime))
	defer context.AfterFunc(ctx, hangUpSoon)()
	client, channels, requests, err := ssh.NewServerConn(conn, &s.config)
	if err != nil {
		log.Printf("%s: refused: %q", conn.RemoteAddr(), err)
		return
	}
	_ = conn.SetDeadline(time.Time{})
	if ctx.Err() != nil {
		return
	}
	go ssh.DiscardRequests(requests) // a connection stalls unless both streams are read

	var app sync.WaitGroup
	defer app.Wait()
	used := false
	for offer := range channels {
		if offer.ChannelType() != "session" || used {
			_ = offer.Reject(ssh.Prohibited, "this server has one session for each connection")
			continue
		}
		channel, requests, err := offer.Accept()
		if err != nil {
			return
		}
		used = true
		app.Go(func() {
			session := session{channel: channel, root: &visit{User: client.User(), Count: &s.count}, ended: hangUpSoon}
			session.serve(ctx, requests)
		})
	}
}
