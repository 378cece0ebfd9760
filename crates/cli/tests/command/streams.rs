//! Standard input, live pipes and large files.

use crate::*;
use std::io::{BufRead, BufReader};

#[test]
fn with_no_file_it_reads_a_pipe_or_says_that_it_shows_an_example() {
    assert_is_crate(&decompose(&["--json"], CRATE).objects()[0], "matrix 1");
    let outcome = decompose(&[], "");
    assert!(outcome.out.contains("6 matrices") && outcome.errors.contains("this is an example"));
}

#[test]
fn a_live_pipe_is_answered_as_it_comes() {
    let list = CRATE.replace(' ', ",");
    let rows = "0 -3 0 0.5\n2 0 0 1\n0 0 4 0\n0 0 0 1";
    for text in
        [CRATE, rows, &list, &format!("{{\"matrix\": [{list}]}}"), &format!("mat4({list})"), "transform: scale(2);"]
    {
        let mut command = Command::new(env!("CARGO_BIN_EXE_decompose"));
        let mut child = command.arg("--json").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let (sender, answers) = std::sync::mpsc::channel();
        std::thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line)));
        for _ in 0..3 {
            stdin.write_all(format!("{text}\n").as_bytes()).unwrap();
            assert!(answers.recv_timeout(std::time::Duration::from_secs(60)).is_ok(), "{text}");
        }
        drop(stdin);
        child.wait().unwrap();
    }
}

#[test]
fn a_line_of_json_may_have_any_length() {
    let matrix = "[[1.5, 0, 0, 5], [0, 1, 0, 6], [0, 0, 1, 7], [0, 0, 0, 1]]".replace(' ', &" ".repeat(300));
    assert_eq!(json(&[], format!("[{}]", [&*matrix; 4000].join(","))).len(), 4000);
}

#[test]
fn a_document_that_is_too_large_is_refused() {
    let outcome = decompose(&["-"], format!("<a>{}</a>", " ".repeat(65 << 20)));
    assert!(outcome.status == Some(1) && outcome.errors.contains("limit of 64 MiB for XML"));
}

#[test]
fn one_line_of_css_or_one_list_of_yaml_may_be_long() {
    assert_eq!(json(&[], ".a{background:url(http://a/b);transform:scale(2)}".repeat(20_000)).len(), 20_000);
    let list = format!("[{}]", [&*format!("{{pose: [{}]}}", CRATE.replace(' ', ", ")); 100].join(", "));
    assert_eq!(json(&[], format!("%YAML 1.2\n---\n{list}")).len(), 100);
    let endless = format!("%YAML 1.2\n---\n- a\n{}- [{}]", "# …\n".repeat(20_000), "1,".repeat(3 << 20));
    assert!(decompose(&["-"], endless).errors.contains("limit of 4 MiB for YAML"));
}
