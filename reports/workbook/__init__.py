"""The governing checks as a workbook with live formulas."""
