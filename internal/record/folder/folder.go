// Package folder reads a company's folder: its year files, the policy that each
// names, and the records of the years that are sealed.
package folder

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"nianxin/internal/base/diag"
	"nianxin/internal/base/lang"
	"nianxin/internal/read/chars"
	"nianxin/internal/read/source"
	"nianxin/internal/record/seal"
)

// Company is a folder of year files. It remembers what it has read, and
// is not for use by several goroutines at once.
type Company struct {
	Dir    string
	Years  map[int]string // the path of each year's file
	Sealed map[int]string // the path of each sealed year's record

	// Unsaved holds trees that are read in place of the year files at those paths.
	Unsaved map[string]*source.Node

	records        map[int]*seal.Record
	sealedPolicies seal.Policies
	policies       map[string]loadedPolicy
	lastRoster     rememberedRoster
	ahead          map[string]func() (*source.Node, error) // the files that ReadAhead has begun, by path
}

// Open lists the year files in dir: those named for a year, as 2025.yaml and
// 2025年度.yml are. It reads none of them yet.
func Open(dir string) (*Company, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, diag.New(diag.Pos{File: dir}, "unreadable", lang.F("无法读取文件夹：%v", "cannot read the folder: %v", err),
			lang.T("请检查路径和权限。", "Check the path and its permissions."))
	}
	c := &Company{Dir: dir, Years: map[int]string{}, Sealed: map[int]string{}, records: map[int]*seal.Record{}, sealedPolicies: seal.Policies{}, policies: map[string]loadedPolicy{}}
	problems := misnamed(dir, entries)
	for _, entry := range entries {
		if year, ok := SealedYearOf(entry.Name()); ok {
			c.Sealed[year] = filepath.Join(dir, entry.Name())
		}
		year, ok := YearOf(entry.Name())
		if !ok || entry.IsDir() {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		if other, taken := c.Years[year]; taken {
			problems.Add(diag.Pos{File: path}, "duplicate-year", lang.F("%d年有两个文件，另一个是 %s", "there are two files for %d; the other is %s", year, filepath.Base(other)),
				lang.T("每年只保留一个文件，请将副本移出此文件夹。", "Keep one file for each year, and move the copy out of this folder."))
		}
		c.Years[year] = path
	}
	return c, problems.Err()
}

// YearOf returns the year that a file is named for. A policy or a roster kept
// beside the years has a name that does not start with one.
func YearOf(name string) (int, bool) {
	name = strings.ToLower(chars.HalfWidth(name))
	if ext := filepath.Ext(name); ext != ".yaml" && ext != ".yml" {
		return 0, false
	}
	year, digits := 0, 0
	for ; name[digits] >= '0' && name[digits] <= '9'; digits++ {
		year = year*10 + int(name[digits]-'0')
	}
	return year, digits == 4
}

// Listed returns the years that have a file, in order.
func (c *Company) Listed() []int { return slices.Sorted(maps.Keys(c.Years)) }
