package folder

import (
	"cmp"
	"path/filepath"
	"strings"
	"sync"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/engine/policy"
	"nianxin/internal/engine/yearfile"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/source"
)

// Read reads a year file under the policy that it names.
func (c *Company) Read(path string, settings ...yearfile.Setting) (*yearfile.File, error) {
	root, err := c.tree(path)
	if err != nil {
		return nil, err
	}
	p, err := c.PolicyOf(path, root)
	if err != nil {
		return nil, err
	}
	yearfile.Standardise(root, p)
	table, unread := c.expandPeople(path, root, p)
	if err := checkSize(root); err != nil {
		return nil, err
	}
	if unread != nil {
		settings = nil // which may name the people that could not be read
	}
	file, err := yearfile.Read(path, root, p, settings...)
	if file != nil && table != nil {
		file.Roster = table.ReadBack
		for _, doubt := range table.Doubts {
			file.Doubts = append(file.Doubts, yearfile.Doubt{Problem: doubt})
		}
	}
	if keys := root.Get("roster"); file != nil && keys != nil && table == nil {
		unused := diag.New(keys.Pos, "roster-unused", lang.T("people 没有指向表格，roster 未起作用。", "people names no spreadsheet, so roster has no effect."), lang.T("请删去此项。", "Remove it."))
		file.Doubts = append(file.Doubts, yearfile.Doubt{Problem: unused, Slight: true})
	}
	problems := append(diag.From(unread), diag.From(err)...)
	if named, ok := YearOf(filepath.Base(path)); ok && file != nil && file.Year != 0 && file.Year != named {
		problems.Add(file.Company.Entry("year").Pos, "wrong-year", lang.F("文件名是%d年，year 却是 %d", "the file is named for %d, but its year is %d", named, file.Year),
			lang.T("请使两者一致。", "Make the two agree."))
	}
	return file, firstOf(path, problems).Err()
}

// tree returns the contents of a year file, for the caller to keep.
func (c *Company) tree(path string) (*source.Node, error) {
	if unsaved := c.Unsaved[path]; unsaved != nil {
		return unsaved.Clone(), nil
	}
	if read := c.ahead[path]; read != nil {
		delete(c.ahead, path)
		return read()
	}
	return source.Read(path)
}

// ReadAhead starts to parse the files of the years before the given one on
// another core, so that they are ready by the time that the policy has loaded.
func (c *Company) ReadAhead(before int) {
	c.ahead = map[string]func() (*source.Node, error){}
	var reads []func() (*source.Node, error)
	for _, year := range c.Listed() {
		if path := c.Years[year]; year < before {
			c.ahead[path] = sync.OnceValues(func() (*source.Node, error) { return source.Read(path) })
			reads = append(reads, c.ahead[path])
		}
	}
	go func() {
		for _, read := range reads {
			read() // Whoever takes the tree is given the error too.
		}
	}()
}

// Companions lists the policy file and the roster that a year file names, which
// may lie outside its folder. A file that cannot be read names none.
func Companions(path string) []string {
	root, err := source.Read(path)
	if err != nil {
		return nil
	}
	var companions []string
	for _, key := range []string{"policy", "people"} {
		if n := topLevel(root, key); n != nil && filepath.Ext(n.Text) != "" {
			companions = append(companions, beside(path, chars.Trim(n.Text)))
		}
	}
	return companions
}

// topLevel returns one of the keys that must be found before the policy is known, by key or by label.
func topLevel(root *source.Node, key string) *source.Node {
	n := root.Get(key)
	for _, label := range map[string][]string{"policy": {"薪酬办法", "Pay policy"}, "people": {"人员"}}[key] {
		n = cmp.Or(n, root.Get(label))
	}
	return n
}

// beside finds a file that a year file names. A folder made on Windows should
// open elsewhere too.
func beside(yearFile, name string) string {
	if name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")); filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(filepath.Dir(yearFile), name)
}

type loadedPolicy struct {
	policy *policy.Policy
	err    error
}

// PolicyOf returns the policy that the contents of a year file name.
func (c *Company) PolicyOf(path string, root *source.Node) (*policy.Policy, error) {
	choices := lang.F("内置办法：%s；也可写办法文件的路径，如 ./ours.yaml。", "The built-in policies are %s. A path such as ./ours.yaml names your own.",
		strings.Join(policy.BuiltIns(), ", "))
	n := topLevel(root, "policy")
	if n == nil {
		return nil, diag.New(diag.Pos{File: path, Line: 1}, "missing-input", lang.T("缺少 policy，无法确定适用的薪酬办法", "policy is missing, so the rules are not known"), choices)
	}
	name, err := n.Prose()
	if err != nil {
		return nil, err
	}
	if ext := strings.ToLower(filepath.Ext(name)); ext != ".yaml" && ext != ".yml" {
		p, err := policy.BuiltIn(chars.HalfWidth(name))
		if p == nil && err == nil {
			err = diag.New(n.Pos, "unknown-policy", lang.F("没有名为 %s 的内置办法", "there is no built-in policy %s", name), choices)
		}
		return p, err
	}
	name = beside(path, name)
	loaded, ok := c.policies[name]
	if !ok {
		loaded.policy, loaded.err = ReadPolicy(name)
		c.policies[name] = loaded
	}
	return loaded.policy, loaded.err
}

// ReadPolicy loads a user's policy file.
func ReadPolicy(path string) (*policy.Policy, error) {
	data, err := source.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return policy.Parse(path, data)
}
