// Package realterm checks apps in real terminals, each on an X display of its own.
// The checks have the build tag "terminals", and .ci/terminals runs them.
package realterm
