//! Sort keys as nested digits, `H3<H12<End>>`.

use core::marker::PhantomData;

#[derive(Debug)]
pub enum End {}
#[derive(Debug)]
pub enum Less {}
#[derive(Debug)]
pub enum Equal {}
#[derive(Debug)]
pub enum Greater {}

pub trait Compare<Other> {
    type Out;
}

impl Compare<End> for End {
    type Out = Equal;
}

include!(concat!(env!("OUT_DIR"), "/digits.rs"));
