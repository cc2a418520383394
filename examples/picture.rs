//! Prints one frame of the workbench as SVG, cell for cell. Braille is drawn as dots, so that no font is needed for it.

use std::{error::Error, fmt::Write};

use logista::harness::Harness;
use ratatui::style::{Color, Modifier};

const SIZE: (u16, u16) = (124, 38);
const CELL: (usize, usize) = (8, 16);

/// A colour of the 256, past the first 16.
fn colour(colour: Color) -> String {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let [red, green, blue] = match colour {
        Color::Indexed(index @ 232..) => [8 + 10 * (index - 232); 3],
        Color::Indexed(index @ 16..) => [(index - 16) / 36, (index - 16) / 6 % 6, (index - 16) % 6].map(level),
        _ => [28; 3],
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    let mut workbench = Harness::start(folder.path(), Some("eclipse-1555"), SIZE)?;
    let buffer = workbench.press(": dark Enter Ctrl-L").draw();
    let (width, height, paper) =
        (usize::from(SIZE.0) * CELL.0, usize::from(SIZE.1) * CELL.1, colour(buffer[(0, 2)].bg));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" font-family=\"DejaVu Sans Mono, Menlo, \
         monospace\" font-size=\"13.3\" stroke-linecap=\"round\">\n<rect width=\"{width}\" height=\"{height}\" fill=\"{paper}\"/>\n"
    );
    for (row, cells) in buffer.content.chunks(SIZE.0.into()).enumerate() {
        let (mut x, y) = (0, row * CELL.1);
        for run in cells.chunk_by(|a, b| a.style() == b.style()) {
            let (ink, length) = (colour(run[0].fg), run.len() * CELL.0);
            if colour(run[0].bg) != paper {
                writeln!(
                    svg,
                    "<rect x=\"{x}\" y=\"{y}\" width=\"{length}\" height=\"16\" fill=\"{}\"/>",
                    colour(run[0].bg)
                )?;
            }
            let (mut dots, mut words) = (String::new(), Vec::<(usize, usize, String)>::new());
            for c in run.iter().filter_map(|cell| cell.symbol().chars().next()) {
                if let Some(bits @ ..=255) = u32::from(c).checked_sub(0x2800) {
                    let grid = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)].into_iter().enumerate();
                    for (_, (across, down)) in grid.filter(|(bit, _)| bits >> bit & 1 == 1) {
                        write!(dots, "M{} {}h0", x + 2 + 4 * across, y + 2 + 4 * down)?;
                    }
                } else if c != ' ' {
                    // Each word is placed by itself, so that the columns hold in any font.
                    let (from, _, word) = words.pop_if(|(_, end, _)| *end == x).unwrap_or((x, x, String::new()));
                    words.push((from, x + CELL.0, word + &c.to_string().replace('&', "&amp;").replace('<', "&lt;")));
                }
                x += CELL.0;
            }
            let weight = if run[0].modifier.contains(Modifier::BOLD) { " font-weight=\"bold\"" } else { "" };
            for (from, end, word) in words {
                let (line, length) = (y + 12, end - from);
                writeln!(
                    svg,
                    "<text x=\"{from}\" y=\"{line}\" textLength=\"{length}\" fill=\"{ink}\"{weight}>{word}</text>"
                )?;
            }
            if !dots.is_empty() {
                writeln!(svg, "<path d=\"{dots}\" stroke=\"{ink}\" stroke-width=\"2.6\"/>")?;
            }
        }
    }
    println!("{svg}</svg>");
    Ok(())
}
