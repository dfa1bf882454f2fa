// Package lti speaks LTI 1.3 Advantage as a tool: launches, Deep Linking, dynamic registration, scores and
// class lists. It stores nothing, and decides nothing about accounts or classes.
package lti
