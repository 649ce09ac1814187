package form

import (
	"slices"

	"nianxin/internal/engine/policy"
	"nianxin/internal/read/edit"
	"nianxin/internal/read/source"
)

// SetAside takes out of the Root, which has no blanks, whatever is still being
// filled in, so that the rest can be calculated. That is each row or group that
// lacks a required input, and each value for the papers that cannot be read.
func (y *Year) SetAside() (paths []edit.Path) {
	paths, _ = y.setAside(y.Policy.Inputs, y.top())
	return paths
}

// setAside does so below a row or a group, and reports whether that is left with all that it must have.
func (y *Year) setAside(fields []*policy.Def, at spot) (paths []edit.Path, whole bool) {
	whole = true
	for _, d := range entered(fields) {
		below := at.key(d.Input.Key)
		stays := below.now != nil
		switch {
		case !stays:
		case isValue(d):
			if stays = !y.forPapers(below.path) || isReadable(d, below.now); !stays {
				paths = append(paths, below.path)
			}
		case d.Input.Shape == policy.Group:
			inside, groupWhole := y.setAside(d.Input.Fields, below)
			if stays = groupWhole || d.Input.Required; !stays {
				inside = []edit.Path{below.path}
			}
			paths = append(paths, inside...)
		case d.Input.Shape == policy.List && len(below.now.Items) > 0:
			paths = append(paths, y.setAsideRows(d, below)...)
			stays = len(below.now.Items) > 0
		}
		if !stays {
			at.now.Fields = slices.DeleteFunc(at.now.Fields, func(f source.Field) bool { return f.Value == below.now })
			whole = whole && !d.Input.Required
		}
	}
	return paths, whole
}

func (y *Year) setAsideRows(list *policy.Def, at spot) (paths []edit.Path) {
	var kept []*source.Node
	for _, row := range at.items() {
		if inside, whole := y.setAside(list.Input.Fields, row); whole {
			paths, kept = append(paths, inside...), append(kept, row.now)
		} else {
			paths = append(paths, row.path)
		}
	}
	at.now.Items = kept
	return paths
}

func isReadable(d *policy.Def, n *source.Node) bool {
	_, err := d.Read(n)
	return err == nil || d.NotGiven(n)
}

// forPapers reports whether a path leads to something that is entered once the pay is known.
func (y *Year) forPapers(path edit.Path) bool {
	steps := follow(y.Policy, path)
	d := steps[len(steps)-1].def
	return !d.Matters && (d.Input.Fact || slices.Contains([]string{meetingsStep, filingStep}, y.StepOf(path)))
}
