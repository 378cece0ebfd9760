//! Lines of at most 120 characters.

const WIDTH: usize = 120;

/// A statement at a depth. It breaks where the fewest brackets are open.
pub fn wrapped(depth: usize, text: &str) -> String {
    let (mut lines, mut rest, mut indent) = (String::new(), text, 4 * depth);
    while indent + rest.len() > WIDTH {
        let (mut open, mut best) = (0, (isize::MAX, 0));
        for (at, byte) in rest.bytes().enumerate().take(WIDTH - indent) {
            open += isize::from(byte == b'(') - isize::from(byte == b')');
            let cost = 2 * open + isize::from(!rest[..at].ends_with([',', ';']));
            if byte == b' ' && (at < WIDTH / 3 || cost <= best.0) {
                best = (if at < WIDTH / 3 { isize::MAX } else { cost }, at);
            }
        }
        if best.1 == 0 {
            break;
        }
        lines += &format!("{:indent$}{}\n", "", &rest[..best.1]);
        (rest, indent) = (&rest[best.1 + 1..], 4 * depth + 4);
    }
    format!("{lines}{:indent$}{rest}\n", "")
}

pub fn comment(text: &str) -> String {
    let mut lines = vec![String::from("/*")];
    for word in text.split_whitespace().chain(["*/"]) {
        if lines[lines.len() - 1].len() + word.len() >= WIDTH {
            lines.push(" *".into());
        }
        *lines.last_mut().expect("there is one") += &format!(" {word}");
    }
    lines.join("\n") + "\n"
}
