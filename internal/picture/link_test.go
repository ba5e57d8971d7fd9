package picture

import (
	"os/exec"
	"strings"
	"testing"
)

func TestAnAppLinksNoFont(t *testing.T) {
	packages, err := exec.Command("go", "list", "-deps", "../../tui", "../../widgets").CombinedOutput()
	if err != nil || strings.Contains(string(packages), "golang.org/x/image/font") {
		t.Errorf("tui and widgets need these packages (%v):\n%s", err, packages)
	}
}
