//! Says whether an automorphism of ℤ₂ × ℤ₈ takes one element to another.

use abelia::Group;

fn main() -> Result<(), abelia::Error> {
    let group: Group = "Z2 x Z8".parse()?;
    let x = group.parse_element("(1, 2)")?;
    let y = group.parse_element("(1, 6)")?;
    let verdict = group.are_automorphic(&x, &y)?;
    println!("{x} and {y} are automorphic: {verdict}");
    println!("G/<x> is {}", group.quotient(&[x])?);
    Ok(())
}
