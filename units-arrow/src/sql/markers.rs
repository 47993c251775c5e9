//! The functions that state units. They never run: analysis replaces them.

use arrow_schema::DataType;
use datafusion::common::{Result, exec_err, plan_err};
use datafusion::logical_expr::{
    ColumnarValue, Expr, ScalarFunctionArgs, ScalarUDF, ScalarUDFImpl, Signature, Volatility,
};

use super::rules::{Inferred, Known};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Marker {
    Convert,
    Label,
    /// The unit of a folder's column, and if it was converted, the unit in each scan. From the table's
    /// metadata, DataFusion would copy it to the schemas of unchecked queries, where it can be wrong.
    Column {
        table: Known,
        files: Vec<Inferred>,
    },
}

impl Marker {
    pub fn into_function(self) -> ScalarUDF {
        let signature = Signature::variadic_any(Volatility::Immutable);
        ScalarUDF::from(Function { marker: self, signature })
    }

    pub fn call(self, arguments: impl Into<Vec<Expr>>) -> Expr {
        self.into_function().call(arguments.into())
    }

    /// The marker that an expression calls.
    pub fn of(expr: &Expr) -> Option<&Self> {
        let Expr::ScalarFunction(call) = expr else { return None };
        Some(&call.func.inner().downcast_ref::<Function>()?.marker)
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Convert => "convert_unit",
            Self::Label => "with_unit",
            Self::Column { .. } => "column_unit",
        }
    }
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Function {
    marker: Marker,
    signature: Signature,
}

impl ScalarUDFImpl for Function {
    fn name(&self) -> &str {
        self.marker.name()
    }

    fn signature(&self) -> &Signature {
        &self.signature
    }

    fn return_type(&self, arguments: &[DataType]) -> Result<DataType> {
        match (&self.marker, arguments) {
            (Marker::Convert, [value, _]) if !value.is_nested() => Ok(DataType::Float64),
            (Marker::Convert | Marker::Label, [value, _]) | (Marker::Column { .. }, [value]) => {
                Ok(value.clone())
            }
            _ => plan_err!("{0} takes a value and a unit, as in {0}(depth, 'm')", self.name()),
        }
    }

    fn invoke_with_args(&self, _: ScalarFunctionArgs) -> Result<ColumnarValue> {
        exec_err!("{} needs a context with units: call `units_arrow::sql::enable`", self.name())
    }
}
