#include "core/expression/WebCode.h"

#include <bit>
#include <string_view>

namespace ecophase {
namespace {

/// From the binary format of WebAssembly 1.0. Arithmetic is on doubles.
enum Byte : std::uint8_t {
    TypeSection = 1,
    ImportSection = 2,
    FunctionSection = 3,
    ExportSection = 7,
    CodeSection = 10,
    FunctionKind = 0,
    TableKind = 1,
    MemoryKind = 2,
    SignatureType = 0x60,
    FunctionType = 0x70,
    DoubleType = 0x7C,
    IntType = 0x7F,
    EndBlock = 0x0B,
    CallPointer = 0x11,
    Choose = 0x1B, ///< of three values, the first if the third holds, else the second
    GetLocal = 0x20,
    SetLocal = 0x21,
    LoadDouble = 0x2B,
    StoreDouble = 0x39,
    IntConstant = 0x41,
    DoubleConstant = 0x44,
    IsEqual = 0x61,
    IsLess = 0x63,
    IsGreater = 0x64,
    AbsoluteValue = 0x99,
    Negation = 0x9A,
    RoundDown = 0x9C,
    SquareRoot = 0x9F,
    Sum = 0xA0,
    Difference = 0xA1,
    Product = 0xA2,
    Quotient = 0xA3,
};

struct Bytes : std::vector<std::uint8_t> {
    Bytes& add(std::initializer_list<std::uint8_t> bytes) {
        insert(end(), bytes);
        return *this;
    }
    /// Seven bits to a byte. The last one's top bit stays 0, so it reads the same with a sign.
    Bytes& number(std::size_t value) {
        for (; value >= 0x40; value >>= 7U)
            push_back(static_cast<std::uint8_t>(value | 0x80U));
        push_back(static_cast<std::uint8_t>(value));
        return *this;
    }
    Bytes& sized(const auto& bytes) {
        number(bytes.size());
        insert(end(), bytes.begin(), bytes.end());
        return *this;
    }
    Bytes& name(std::string_view text) { return sized(text); }
};

template <Op op>
[[gnu::flatten]] double applyAlone(double a, double b) {
    return apply(op, a, b, 0);
}

/// In WebAssembly, a function's address is its place in the table.
template <std::size_t... ops>
std::size_t placeInTable(Op op, std::index_sequence<ops...> /*all*/) {
    static constexpr std::array functions{&applyAlone<static_cast<Op>(ops)>...};
    return reinterpret_cast<std::size_t>(functions[static_cast<std::size_t>(op)]);
}

/// Results stay in local variables, and only those that are read afterwards are stored.
class BodyWriter {
public:
    explicit BodyWriter(const Program::Code& code) : localOf_(code.registers.size()) {
        bytes_.add({1}).number(code.body.size()).add({DoubleType});
        std::size_t locals = argumentCount;
        for (const Instruction& instruction : code.body) {
            compute(instruction);
            bytes_.add({SetLocal}).number(localOf_[instruction.target] = locals++);
        }
        for (const int output : code.outputs)
            store(output);
        for (const Program::Delay& delay : code.delays)
            store(delay.lagRegister);
        bytes_.add({IntConstant, 0, EndBlock});
    }

    [[nodiscard]] const Bytes& bytes() const { return bytes_; }

private:
    static constexpr std::uint8_t registersArgument = 1;
    static constexpr std::size_t argumentCount = 3;

    void access(Byte way, int place) {
        constexpr std::uint8_t alignment = 3;
        bytes_.add({way, alignment}).number(sizeof(double) * place);
    }

    void read(int place) {
        if (localOf_[place] != 0) {
            bytes_.add({GetLocal}).number(localOf_[place]);
            return;
        }
        bytes_.add({GetLocal, registersArgument});
        access(LoadDouble, place);
    }

    void store(int place) {
        if (localOf_[place] == 0)
            return;
        bytes_.add({GetLocal, registersArgument});
        read(place);
        access(StoreDouble, place);
    }

    void constant(double value) {
        bytes_.add({DoubleConstant});
        for (unsigned shift = 0; shift < 64; shift += 8)
            bytes_.add({static_cast<std::uint8_t>(std::bit_cast<std::uint64_t>(value) >> shift)});
    }

    /// Keeps the lower of the top two values if `place` compares so with 0, else the upper.
    void chooseBy(int place, Byte comparison) {
        read(place);
        constant(0);
        bytes_.add({comparison, Choose});
    }

    /// The top value gives way to that of `place`, if that is undefined.
    void unlessUndefined(int place) {
        for (int copies = 0; copies < 3; ++copies)
            read(place);
        bytes_.add({IsEqual, Choose});
    }

    void truth(int place, Byte comparison) {
        constant(1);
        constant(0);
        unlessUndefined(place);
        chooseBy(place, comparison);
    }

    void operate(const Instruction& instruction, Byte operation) {
        read(instruction.a);
        if (operandCount(instruction.op) > 1)
            read(instruction.b);
        bytes_.add({operation});
    }

    void compute(const Instruction& i) {
        switch (i.op) {
        case Op::Negate: operate(i, Negation); break;
        case Op::Sqrt: operate(i, SquareRoot); break;
        case Op::Magnitude: operate(i, AbsoluteValue); break;
        case Op::Floor: operate(i, RoundDown); break;
        case Op::Add: operate(i, Sum); break;
        case Op::Subtract: operate(i, Difference); break;
        case Op::Multiply: operate(i, Product); break;
        case Op::Divide: operate(i, Quotient); break;
        case Op::IsPositive: truth(i.a, IsGreater); break;
        case Op::IsNegative: truth(i.a, IsLess); break;
        case Op::IsZero: truth(i.a, IsEqual); break;
        case Op::Sign:
            constant(1);
            constant(-1);
            read(i.a);
            chooseBy(i.a, IsLess);
            chooseBy(i.a, IsGreater);
            break;
        case Op::Select:
            read(i.c);
            read(i.b);
            unlessUndefined(i.a);
            chooseBy(i.a, IsEqual);
            break;
        default:
            read(i.a);
            read(i.b);
            bytes_.add({IntConstant})
                .number(placeInTable(
                    i.op, std::make_index_sequence<static_cast<std::size_t>(Op::Select)>()))
                .add({CallPointer, 1, 0});
        }
    }

    Bytes bytes_;
    std::vector<std::size_t> localOf_; ///< by register; 0 unless the body computes it
};

} // namespace

std::vector<std::uint8_t> webModuleOf(const Program::Code& code) {
    // Signature 0 is a link's, and 1 that of `applyAlone`.
    Bytes types;
    types.add({2, SignatureType, 3, IntType, IntType, DoubleType, 1, IntType})
        .add({SignatureType, 2, DoubleType, DoubleType, 1, DoubleType});
    Bytes imports;
    imports.add({2}).name("player").name("memory").add({MemoryKind, 0, 0});
    imports.name("player").name("table").add({TableKind, FunctionType, 0, 0});

    Bytes file;
    file.add({0, 'a', 's', 'm', 1, 0, 0, 0});
    file.add({TypeSection}).sized(types);
    file.add({ImportSection}).sized(imports);
    file.add({FunctionSection}).sized(Bytes().add({1, 0}));
    file.add({ExportSection}).sized(Bytes().add({1}).name("run").add({FunctionKind, 0}));
    file.add({CodeSection}).sized(Bytes().add({1}).sized(BodyWriter(code).bytes()));
    return file;
}

} // namespace ecophase
