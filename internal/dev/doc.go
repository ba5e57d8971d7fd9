// Package dev holds the parts of "blocktui dev", and the tests that run them
// together, and "blocktui new", as a user does.
//
//	supervise  the command's side: decides what a save calls for
//	watch      reports saves
//	build      generates and builds, with hot reload added through an overlay
//	wire       the pipes between the command and the app
//	live       the app's side: swaps templates and stylesheets
//	notice     errors and news over the app
//	preview    one template on JSON data, in the command's own process
//
// "blocktui lsp" is here too: lsp speaks the protocol, and assist has the answers.
package dev
