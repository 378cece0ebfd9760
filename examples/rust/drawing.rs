//! The little SVG that the examples draw.

use std::path::PathBuf;

/// Runs the Rust snippets of the README and the manual as tests.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/conventions.md")]
#[doc = include_str!("../../docs/choosing.md")]
#[doc = include_str!("../../docs/animation.md")]
#[doc = include_str!("../../docs/simulation.md")]
#[doc = include_str!("../../docs/recipes.md")]
struct Manual;

/// A picture on a white ground, with y pointing down.
pub struct Drawing(String);

impl Drawing {
    /// An empty picture.
    pub fn new(width: f32, height: f32) -> Self {
        Self(format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' font-family='sans-serif' \
             font-size='14' stroke-linejoin='round'>\n<rect width='100%' height='100%' fill='white'/>\n"
        ))
    }

    /// A closed shape, filled faintly.
    pub fn polygon(&mut self, points: impl IntoIterator<Item = [f32; 2]>, colour: &str) {
        let points: Vec<String> = points.into_iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        self.0 +=
            &format!("<polygon points='{}' fill='{colour}' fill-opacity='.25' stroke='{colour}'/>\n", points.join(" "));
    }

    /// Thin straight lines.
    pub fn lines(&mut self, lines: impl IntoIterator<Item = [[f32; 2]; 2]>, colour: &str) {
        let path: String = lines.into_iter().map(|[[a, b], [c, d]]| format!("M{a:.0} {b:.0}L{c:.0} {d:.0}")).collect();
        self.0 += &format!("<path d='{path}' stroke='{colour}' stroke-width='.6'/>\n");
    }

    /// Text that starts at a point.
    pub fn text(&mut self, [x, y]: [f32; 2], text: &str) {
        self.0 += &format!("<text x='{x}' y='{y}'>{text}</text>\n");
    }

    /// Saves it in the folder that the first argument names, or in `target`.
    pub fn save(self, name: &str) -> std::io::Result<()> {
        let folder = PathBuf::from(std::env::args_os().nth(1).unwrap_or("target".into()));
        std::fs::create_dir_all(&folder)?;
        std::fs::write(folder.join(name), self.0 + "</svg>\n")?;
        println!("wrote {}", folder.join(name).display());
        Ok(())
    }
}
