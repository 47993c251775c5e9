//! The typed values that an Arrow array can hold.

use arrow_array::types::{
    Float32Type, Float64Type, Int8Type, Int16Type, Int32Type, Int64Type, UInt8Type, UInt16Type,
    UInt32Type, UInt64Type,
};
use arrow_array::{ArrowNativeTypeOp, ArrowPrimitiveType};
use bytemuck::Pod;
use typed_units::__private::TypedQuantity;

/// A `Quantity`, `Point` or `Level` of an [`ArrowNumber`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Quantity`, `Point` or `Level` of a number that Arrow stores",
    note = "write a type such as `Quantity<unit!(m)>`, `Quantity<unit!(mm), i32>` or `Point<unit!(degC)>`"
)]
pub trait Element: TypedQuantity<Number: ArrowNumber> + Pod {}

#[diagnostic::do_not_recommend]
impl<Q: TypedQuantity<Number: ArrowNumber> + Pod> Element for Q {}

pub(super) type ArrowType<Q> = <<Q as TypedQuantity>::Number as ArrowNumber>::Arrow;

/// `f32`, `f64`, or an integer of 8 to 64 bits.
pub trait ArrowNumber: ArrowNativeTypeOp + Pod + sealed::Sealed {
    /// Arrow's type for it, such as `Float64Type`.
    type Arrow: ArrowPrimitiveType<Native = Self>;
}

pub(super) mod sealed {
    pub trait Sealed: Sized {
        /// `None` if it is out of range, or the type is a float.
        fn from_integer(value: i128) -> Option<Self>;
    }
}

macro_rules! numbers {
    ($from_integer:expr; $($number:ident $arrow:ident),*) => {$(
        impl ArrowNumber for $number {
            type Arrow = $arrow;
        }

        impl sealed::Sealed for $number {
            #[inline]
            fn from_integer(value: i128) -> Option<Self> {
                $from_integer(value)
            }
        }
    )*};
}

numbers!(|_| None; f32 Float32Type, f64 Float64Type);
numbers!(
    |value| Self::try_from(value).ok();
    i8 Int8Type, i16 Int16Type, i32 Int32Type, i64 Int64Type,
    u8 UInt8Type, u16 UInt16Type, u32 UInt32Type, u64 UInt64Type
);
