// Package exact rounds, splits and prints rational numbers. No float comes
// near them, and no function changes its arguments. One may be returned as the result.
package exact

import (
	"fmt"
	"math/big"
)

// Int is a whole number as a rational.
func Int(n int) *big.Rat { return new(big.Rat).SetInt64(int64(n)) }

// Add returns a + b.
func Add(a, b *big.Rat) *big.Rat {
	switch { // most terms of a policy do not apply to any one person
	case a.Sign() == 0:
		return b
	case b.Sign() == 0:
		return a
	}
	return new(big.Rat).Add(a, b)
}

// Sub returns a − b.
func Sub(a, b *big.Rat) *big.Rat {
	if b.Sign() == 0 {
		return a
	}
	return new(big.Rat).Sub(a, b)
}

// Mul returns a × b.
func Mul(a, b *big.Rat) *big.Rat {
	switch {
	case a.Sign() == 0, isOne(b):
		return a
	case b.Sign() == 0, isOne(a):
		return b
	}
	return new(big.Rat).Mul(a, b)
}

func isOne(x *big.Rat) bool { return x.IsInt() && x.Sign() > 0 && x.Num().BitLen() == 1 }

// Compare is a.Cmp(b), without its cross products where they are not needed.
func Compare(a, b *big.Rat) int {
	if a.Sign() != b.Sign() || a.IsInt() && b.IsInt() {
		return a.Num().Cmp(b.Num())
	}
	return a.Cmp(b)
}

// Div returns a ÷ b. The caller has made sure that b is not zero.
func Div(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

// Round rounds half away from zero (四舍五入) to the given decimal places, which
// may be negative. It is the one function that rounds.
func Round(x *big.Rat, places int) *big.Rat {
	if places < 0 {
		unit := new(big.Rat).SetInt(pow10(-places))
		return Mul(Round(Div(x, unit), 0), unit)
	}
	if x.IsInt() || places <= maxSmallPower && x.Denom().IsInt64() && smallPower(places)%x.Denom().Int64() == 0 {
		return x // most amounts are whole fen already
	}
	return new(big.Rat).SetFrac(scaled(x, places), pow10(places))
}

// scaled is x × 10^places, rounded to a whole number.
func scaled(x *big.Rat, places int) *big.Int {
	whole, rest := new(big.Int).QuoRem(new(big.Int).Mul(x.Num(), pow10(places)), x.Denom(), new(big.Int))
	if rest.Lsh(rest, 1).CmpAbs(x.Denom()) >= 0 {
		whole.Add(whole, big.NewInt(int64(x.Sign())))
	}
	return whole
}

// Floor is the greatest whole number that is not above x.
func Floor(x *big.Rat) *big.Rat {
	return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom()))
}

// Small returns x as an int if it is a whole number of everyday size.
func Small(x *big.Rat) (int, bool) {
	if !x.IsInt() || x.Num().BitLen() > 30 {
		return 0, false
	}
	return int(x.Num().Int64()), true
}

const maxSmallPower = 18

func pow10(n int) *big.Int {
	if n > maxSmallPower {
		return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
	}
	return big.NewInt(smallPower(n))
}

func smallPower(n int) int64 {
	power := int64(1)
	for range n {
		power *= 10
	}
	return power
}

// Fen is an amount of money that has been rounded. In JSON it is a string with
// two places.
type Fen int64

// FitsFen reports whether x is under 10^14 yuan either way, so that sums of
// such amounts cannot overflow a Fen.
func FitsFen(x *big.Rat) bool {
	return x.Num().BitLen() <= 46 || new(big.Int).Quo(x.Num(), x.Denom()).CmpAbs(pow10(14)) < 0
}

// ToFen rounds an amount in yuan.
func ToFen(yuan *big.Rat) Fen {
	if n, d := yuan.Num(), yuan.Denom(); n.BitLen() <= 46 && d.IsInt64() && 100%d.Int64() == 0 {
		return Fen(n.Int64() * (100 / d.Int64())) // whole fen already
	}
	return Fen(scaled(yuan, 2).Int64())
}

// Yuan is the amount as a rational.
func (f Fen) Yuan() *big.Rat { return big.NewRat(int64(f), 100) }

func (f Fen) String() string { return Fixed(f.Yuan(), 2) }

// MarshalText writes the amount with two places.
func (f Fen) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// UnmarshalText reads what MarshalText wrote, and nothing else.
func (f *Fen) UnmarshalText(text []byte) error {
	yuan, ok := Parse(string(text))
	if !ok || !FitsFen(yuan) || ToFen(yuan).String() != string(text) {
		return fmt.Errorf("%q is not an amount with two decimal places", text)
	}
	*f = ToFen(yuan)
	return nil
}

// Parse reads a plain decimal or a fraction, as Lossless writes them. Unlike
// big.Rat it takes no exponent, with which a few bytes could fill the memory.
func Parse(s string) (*big.Rat, bool) {
	for _, c := range s {
		if (c < '0' || c > '9') && c != '-' && c != '.' && c != '/' {
			return nil, false
		}
	}
	return new(big.Rat).SetString(s)
}
