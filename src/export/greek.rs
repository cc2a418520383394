//! Greek for LaTeX. A least installation has no Greek text font, so the letters are those of mathematics.

use unicode_normalization::UnicodeNormalization;

/// From alpha to omega, with the final sigma before the other, as Unicode has them.
const SMALL: [&str; 25] = [
    "\\alpha",
    "\\beta",
    "\\gamma",
    "\\delta",
    "\\varepsilon",
    "\\zeta",
    "\\eta",
    "\\theta",
    "\\iota",
    "\\kappa",
    "\\lambda",
    "\\mu",
    "\\nu",
    "\\xi",
    "o",
    "\\pi",
    "\\rho",
    "\\varsigma",
    "\\sigma",
    "\\tau",
    "\\upsilon",
    "\\varphi",
    "\\chi",
    "\\psi",
    "\\omega",
];
const CAPITAL: [&str; 25] = [
    "A",
    "B",
    "\\Gamma",
    "\\Delta",
    "E",
    "Z",
    "H",
    "\\Theta",
    "I",
    "K",
    "\\Lambda",
    "M",
    "N",
    "\\Xi",
    "O",
    "\\Pi",
    "P",
    "\\Sigma",
    "\\Sigma",
    "T",
    "\\Upsilon",
    "\\Phi",
    "X",
    "\\Psi",
    "\\Omega",
];

/// A Greek letter with its accent, breathing and subscript. A breathing stands before it.
pub fn in_latex(c: char) -> Option<String> {
    let mut parts = [c].into_iter().nfd();
    let mut letter = match parts.next()? {
        small @ 'α'..='ω' => SMALL[small as usize - 'α' as usize].to_owned(),
        capital @ 'Α'..='Ω' => format!("\\mathrm{{{}}}", CAPITAL[capital as usize - 'Α' as usize]),
        _ => return None,
    };
    let (mut breathing, mut subscript) = ("", "");
    for mark in parts {
        match mark {
            '\u{313}' => breathing = "\\mbox{'}\\!",
            '\u{314}' => breathing = "\\mbox{`}\\!",
            '\u{345}' => subscript = "_{\\iota}",
            '\u{300}' => letter = format!("\\grave{{{letter}}}"),
            '\u{301}' => letter = format!("\\acute{{{letter}}}"),
            '\u{304}' => letter = format!("\\bar{{{letter}}}"),
            '\u{306}' => letter = format!("\\breve{{{letter}}}"),
            '\u{308}' => letter = format!("\\ddot{{{letter}}}"),
            '\u{342}' => letter = format!("\\tilde{{{letter}}}"),
            _ => return None,
        }
    }
    Some(format!("\\ensuremath{{{breathing}{letter}{subscript}}}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_letter_keeps_its_accent_and_its_breathing() {
        let written = ['Π', 'ς', 'ὕ', 'ῷ', 'é'].map(|c| in_latex(c).unwrap_or_default().replace("\\ensuremath", ""));
        assert_eq!(
            written,
            ["{\\mathrm{\\Pi}}", "{\\varsigma}", "{\\mbox{`}\\!\\acute{\\upsilon}}", "{\\tilde{\\omega}_{\\iota}}", ""]
        );
    }
}
