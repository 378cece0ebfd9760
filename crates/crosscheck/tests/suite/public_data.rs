//! The checks of other files, on data that is not part of the project. These are skipped where it is absent.

use crate::{batches, bounds, css, hard_cases, original, trs};
use crosscheck::book::Book;
use crosscheck::data::{matrix, rows, scenes};
use crosscheck::workspace::skip_outside_file;

#[test]
fn real_scenes() {
    let Some(scenes) = scenes() else { return };
    bounds::hold_on_scenes(&scenes);
    batches::match_single_calls(&scenes);
    assert_eq!((scenes.len(), trs::count_mirrors_and_check(&scenes)), (7739, 154));
    let Some(book) = Book::original() else {
        return skip_outside_file("the original on real scenes; DECOMPOSE_C_DIR names its folder");
    };
    let comparable = original::agree_on_scenes(&book, &scenes);
    assert!(comparable > 7700, "only {comparable} are comparable");
}

#[test]
fn the_web_platform_tests_and_chromium() {
    for (file, tolerance) in [("css_interpolation.tsv", 0.00501), ("css_chromium.tsv", 0.002)] {
        let Some(rows) = rows(file, 1) else { return };
        css::assert_recorded::<f32>(&rows, tolerance);
        css::assert_recorded::<f64>(&rows, tolerance);
    }
}

#[test]
fn what_other_libraries_fail_on() {
    for row in rows("hard_cases.tsv", 2).unwrap_or_default() {
        hard_cases::assert_within_bounds(matrix::<f32>(&row));
        hard_cases::assert_within_bounds(matrix::<f64>(&row));
    }
}
