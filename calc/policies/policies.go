// Package policies holds the policy files that come with nianxin.
package policies

import "embed"

// Files has one YAML file per policy, the rules they include under shared/, and
// their worked examples under examples/.
//
//go:embed *.yaml */*.yaml
var Files embed.FS
