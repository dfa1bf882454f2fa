package sandbox

import (
	"fmt"
	"strings"
)

const weakChoice = "Or accept weaker memory limits: listen on loopback only, with no proxy, or allow the weak sandbox."

func explainNoCgroup(cause error) *Unavailable {
	return &Unavailable{
		Why: fmt.Sprintf("kmpjudge has no cgroup of its own, so memory has no hard limit (%v).", cause),
		Fix: "Run it as a systemd service with Delegate=yes, or with `systemd-run --user --scope -p Delegate=yes kmpjudge ...`. " +
			"With cgroup v1, run it as root. In a container, /sys/fs/cgroup must be writable.",
	}
}

// explainNoBox looks for the setting that kept a box from being built. read returns a file's text, or nothing.
func explainNoBox(cause error, read func(path string) string) *Unavailable {
	is := func(setting, value string) bool {
		return strings.TrimSpace(read("/proc/sys/"+setting)) == value
	}
	because := func(why, fix string) *Unavailable {
		return &Unavailable{Why: fmt.Sprintf("%s (%v).", why, cause), Fix: fix}
	}
	status := read("/proc/self/status")
	root := field(status, "Uid:") == 0
	switch {
	case is("user/max_user_namespaces", "0"):
		return because("User namespaces are turned off",
			"Run `sysctl -w user.max_user_namespaces=15000`, and keep the setting in /etc/sysctl.d.")
	case !root && is("kernel/unprivileged_userns_clone", "0"):
		return because("Only root may make user namespaces here",
			"Run `sysctl -w kernel.unprivileged_userns_clone=1`, and keep the setting in /etc/sysctl.d.")
	case field(status, "Seccomp:") != 0 || strings.Contains(read("/proc/self/mountinfo"), " /proc/sys "):
		return because("The container or service that kmpjudge runs in does not let it make namespaces and mounts",
			"With Docker, add `--security-opt seccomp=unconfined --security-opt apparmor=unconfined "+
				"--security-opt systempaths=unconfined`, or `--privileged --user root`, which also gives it cgroups. "+
				"With systemd, remove RestrictNamespaces, ProtectHostname, SystemCallFilter and the ProtectKernel settings from the unit.")
	case !root && is("kernel/apparmor_restrict_unprivileged_userns", "1"):
		return because("AppArmor restricts user namespaces, as it does by default from Ubuntu 24.04",
			"Copy deploy/kmpjudge.apparmor to /etc/apparmor.d/kmpjudge, check the path in it, and run `apparmor_parser -r` "+
				"on it. Without that file, write `abi <abi/4.0>,` and then "+
				"`profile kmpjudge /path/to/kmpjudge flags=(unconfined) { userns, }`. "+
				"Or lift the restriction for all: `sysctl -w kernel.apparmor_restrict_unprivileged_userns=0`.")
	}
	return because("The sandbox could not start a process",
		"kmpjudge needs /bin/sh, and Linux 5.14 or later with user namespaces and seccomp. "+
			"Check that no container, SELinux or AppArmor policy forbids them.")
}
